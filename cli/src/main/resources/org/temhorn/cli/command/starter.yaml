# What the horn must do. Run it with: temhorn design THIS_FILE
# Only "band" is required; whatever is left out gets a default scaled to the band.
format_version: 1
name: My first horn
band: 3-8 GHz                    # a range, or one frequency

feed:
  connector: sma                 # or n; the search shapes the launch to suit it
  mount: any                     # end, through or any
  length: 25 mm                  # the most that the plates may reach behind the throat

build: {gap: 0.1 mm, cut: 0.2 mm, bend: 1 deg}   # your workshop's tolerances, each +/-

# A figure is its worst value over the band, unless "at" gives a frequency or a sub-band.
# Figures: return_loss, vswr, directivity, realized_gain, efficiency, beamwidth_h, beamwidth_e,
# squint, back_lobe, front_to_back, side_lobe, boresight_dip, group_delay_ripple, fidelity,
# ringing, field, yield, length, width, height.
require:
  return_loss: {min: 10 dB}      # positive: more is better
  back_lobe: {max: -8 dB}        # negative: relative to boresight
  realized_gain: {min: 6 dBi}
  squint: {max: 8 deg}
  width: {max: 130 mm}
  height: {max: 130 mm}
  # beamwidth_h: {target: 50 deg, tolerance: 10 deg, at: 6-8 GHz}
  # field: {min: 50 V/m, distance: 100 mm}

# A connector brings these guards. Give one another value, or "none" to lift it.
# guards: {boresight_dip: 1 dB, yield: 80 %, shoulder: on}

search:
  length: 20-120 mm              # of the flare: a range, or one fixed value
  flare_angle: 15-140 deg        # the full angle between the plates
  # layout: [full, half]         # half: one plate over a ground plate
  # edges: [plain, rolled]
  # loading: 0-400 ohm           # per square

# Horns that meet every requirement are ranked by the first objective.
objectives:
  - minimize: length
  - maximize: realized_gain
