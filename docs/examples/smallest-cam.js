import { check, outline, size } from 'camwright/core';

// Which law gives the smallest cam for 25 mm in 90°, within a pressure angle of 30°?
for (const law of ['harmonic', 'modified-sine', 'cycloidal']) {
  const design = {
    cam: { kind: 'plate', baseRadius: 40 },
    follower: { tip: 'roller', rollerRadius: 10 },
    motion: [
      { law, span: 90, lift: 25 },
      { law: 'dwell', span: 90 },
      { law, span: 90, lift: -25 },
      { law: 'dwell', span: 90 },
    ],
    limits: { pressureRise: 30 },
  };
  design.cam.baseRadius = size(design).baseRadius;
  const pressure = check(design).maxPressureAngle?.toFixed(1);
  const [wall] = outline(design, { tolerance: 0.002 });
  console.log(`${law}: base radius ${design.cam.baseRadius.toFixed(2)} mm, ${pressure}°, ${wall.length} arcs`);
}
