format_version: 3
length: 50 mm
flare_angle: 40 deg
connector: sma
thickness: 0.5 mm
dielectrics:
  - {shape: fill, from: -3 mm, to: 0 mm, material: PTFE}
  - {shape: fill, from: 0 mm, to: 40 mm, width: 4 mm, permittivity: 2.7, loss_tangent: 0.01}
  - {shape: backing, plate: upper, from: 0 mm, thickness: 1.6 mm, material: FR-4}
  - {shape: loft, sections: loft-v3.csv, material: pla, infill: 50 %}
