# The job of Lin's thesis (NCTU, 2004): a horn matched from 2 to 11 GHz that looks forward, no
# longer than the longest that it built. The horns that it built are in specs/thesis/.
format_version: 1
name: 2-11 GHz horn
band: 2-11 GHz
feed: {connector: sma, length: 25 mm}
require:
  return_loss: {min: 10 dB}
  back_lobe: {max: -12 dB, at: 7 GHz}
search:
  length: 40-100 mm
  flare_angle: 20-80 deg
objectives:
  - minimize: length
  - maximize: realized_gain
