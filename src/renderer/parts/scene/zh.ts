export default {
  'The 3D view needs WebGL, which this display does not have.': '三维视图需要 WebGL，当前显示环境不支持。',
};
