format_version: 1
name: UWB link horn
band: 3.1-10.6 GHz
feed: {impedance: 75 ohm, gap: 1.6 mm, width: 5.5 mm, length: 10 mm}
require:
  return_loss:
    - {min: 10 dB}
    - {min: 14 dB, at: 6-8 GHz}
  back_lobe: {max: -12 dB}
  beamwidth_h: {target: 40 deg, tolerance: 4 deg, at: 7 GHz}
  group_delay_ripple: {max: 200 ps}
  height: {max: 130 mm}
search:
  length: 40-150 mm
  flare_angle: 15-80 deg
  taper: [linear, spline]
  model: aperture
  population: 200
  generations: 30
objectives:
  - minimize: length
  - {maximize: realized_gain, at: 5 GHz}
