# An air-launched radar horn for road surveys, carried on a vehicle. Ringing hides shallow layers,
# and the back lobe sees the vehicle. The model is free space: it knows nothing of the ground.
format_version: 1
name: Ground radar horn
band: 0.8-3 GHz
feed: {connector: n, length: 60 mm}
build: {gap: 0.2 mm, cut: 0.5 mm, bend: 1 deg}
require:
  return_loss: {min: 10 dB}
  fidelity: {min: 0.97}
  efficiency: {min: 50 %}
  back_lobe: {max: -5 dB}
  width: {max: 300 mm}
  height: {max: 350 mm}
search:
  length: 120-300 mm
  flare_angle: 15-120 deg
  edges: [plain, rolled]
  loading: 0-400 ohm
objectives:
  - minimize: ringing
  - maximize: realized_gain
