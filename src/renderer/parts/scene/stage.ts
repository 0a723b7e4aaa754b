import {
  DirectionalLight,
  HemisphereLight,
  type Material,
  Mesh,
  type Object3D,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Size } from '../useSize';

/** A sphere that holds what is to be seen, in millimetres. */
export interface Extent {
  centre: [x: number, y: number, z: number];
  radius: number;
}

const FIELD_DEG = 24;
const FROM = new Vector3(0.42, -0.72, 0.62).normalize();
const UP = new Vector3(0, 0, 1);

/** A lit scene with Z up, which the pointer orbits. It draws only when asked to, and at most once a frame. */
export class Stage {
  readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_DEG);
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;
  private frame?: number;
  private extent?: Extent;
  private moved = false;

  /** Throws where there is no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.camera.up.copy(UP);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', () => this.draw());
    this.controls.addEventListener('start', () => {
      this.moved = true;
    });
    const lamp = new DirectionalLight(0xffffff, 1.9);
    lamp.position.set(-0.5, 0.7, 0.8);
    const sky = new HemisphereLight(0xffffff, 0x555a66, 1.4);
    sky.position.copy(UP);
    this.scene.add(sky, this.camera.add(lamp, lamp.target));
  }

  /** The view follows the extent until the user has moved it. */
  layOut({ width, height }: Size, extent: Extent): void {
    this.renderer.setPixelRatio(window.devicePixelRatio);
    this.renderer.setSize(width, height, false);
    Object.assign(this.camera, { aspect: width / height, near: extent.radius / 10, far: 100 * extent.radius });
    this.camera.updateProjectionMatrix();
    Object.assign(this.controls, { minDistance: extent.radius / 4, maxDistance: 50 * extent.radius });
    this.extent = extent;
    if (!this.moved) this.fit();
    this.draw();
  }

  fit(): void {
    if (!this.extent) return;
    const narrowest = Math.tan((FIELD_DEG * Math.PI) / 360) * Math.min(1, this.camera.aspect);
    this.controls.target.set(...this.extent.centre);
    this.camera.position.copy(this.controls.target).addScaledVector(FROM, (1.08 * this.extent.radius) / narrowest);
    this.moved = false;
    this.controls.update();
  }

  /** By radians round and up, and closer by a factor. */
  orbit(round: number, up: number, closer = 1): void {
    const { camera, controls } = this;
    const away = camera.position.clone().sub(controls.target).applyAxisAngle(UP, round);
    const tilt = Math.max(0.05, Math.min(Math.PI - 0.05, away.angleTo(UP) - up)) - away.angleTo(UP);
    away.applyAxisAngle(UP.clone().cross(away).normalize(), tilt);
    camera.position.copy(controls.target).addScaledVector(away, 1 / closer);
    this.moved = true;
    controls.update();
  }

  draw(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.renderer.render(this.scene, this.camera);
    });
  }

  close(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}

/** Gives back what an object holds on the graphics card. It can still be drawn again. */
export function release(object: Object3D): void {
  object.traverse((part) => {
    if (!(part instanceof Mesh)) return;
    part.geometry.dispose();
    (part.material as Material).dispose();
  });
}
