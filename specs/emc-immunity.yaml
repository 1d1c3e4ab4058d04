# Immunity tests close to a device, from 1 to 6 GHz. The amplifier needs a VSWR of 2.5 at most, and
# the weakest field for 1 W sets its power: twice the field takes a quarter of it.
format_version: 1
name: Close-range immunity horn
band: 1-6 GHz
feed: {connector: n, length: 50 mm}
require:
  vswr: {max: 2.5}
  width: {max: 180 mm}
  height: {max: 180 mm}
guards: {boresight_dip: 3 dB}    # the device sits in the near field, so the far beam matters less
search:
  length: 80-200 mm
objectives:
  - {maximize: field, distance: 100 mm}
  - minimize: length
