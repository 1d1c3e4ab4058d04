# What the horn must do. Run it with: temhorn design THIS_FILE
# Only "band" is required; whatever is left out gets a default scaled to the band.
format_version: 1
name: My first horn
band: 3-8 GHz                    # a range, or one frequency

feed:                            # the parallel plates before the flare
  impedance: 50 ohm              # of the port; no connector or balun is modelled
  gap: 1.6 mm
  length: 10 mm

# A figure is its worst value over the band, unless "at" gives a frequency or a sub-band.
# Figures: return_loss, vswr, directivity, realized_gain, beamwidth_h, beamwidth_e, back_lobe,
# front_to_back, side_lobe, boresight_dip, group_delay_ripple, length, width, height.
require:
  return_loss: {min: 10 dB}      # positive: more is better
  back_lobe: {max: -8 dB}        # negative: relative to boresight
  width: {max: 130 mm}
  height: {max: 130 mm}
  # realized_gain: {min: 8 dBi, at: 6-8 GHz}
  # beamwidth_h: {target: 45 deg, tolerance: 5 deg, at: 7 GHz}

search:
  length: 30-120 mm              # of the flare: a range, or one fixed value
  flare_angle: 15-80 deg         # the full angle between the plates
  # taper: [linear, exponential, klopfenstein, hecken, spline]

# Horns that meet every requirement are ranked by the first objective.
objectives:
  - minimize: length
  - maximize: return_loss
