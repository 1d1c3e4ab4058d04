# An air-launched radar horn for road surveys, carried on a vehicle. Ringing hides shallow layers,
# and the back lobe sees the vehicle. The model is free space: it knows nothing of the ground.
format_version: 1
name: Ground radar horn
band: 0.8-3 GHz
feed: {impedance: 50 ohm, gap: 4 mm, length: 20 mm}
require:
  return_loss: {min: 12 dB}
  group_delay_ripple: {max: 0.6 ns}
  boresight_dip: {max: 1 dB}
  width: {max: 300 mm}
  height: {max: 350 mm}
search:
  length: 200-450 mm
objectives:
  - minimize: back_lobe
  - minimize: length
