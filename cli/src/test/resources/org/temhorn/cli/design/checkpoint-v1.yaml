# The spec of checkpoint-v1.bin. It states every value, so that no change of a default alters it.
format_version: 1
name: Sample run
band: 3-6 GHz
feed: {impedance: 50 ohm, gap: 2 mm, width: 12 mm, length: 10 mm}
require:
  return_loss: {min: 8 dB}
  beamwidth_h: {target: 60 deg, tolerance: 40 deg, at: 5 GHz}
search:
  length: 30-90 mm
  flare_angle: 20-70 deg
  taper: [linear, exponential, klopfenstein, hecken, spline]
  model: fast
  population: 12
  generations: 10
objectives:
  - minimize: length
  - maximize: return_loss
