# temhorn analyze horn.yaml --band 3.1-10.6GHz
name: Horn of rank 1
length: 37.0846230248 mm
flare_angle: 79.9998334016 deg
taper: spline
gap_slopes:
  - 1
  - 1.29850861871
  - 1.16894946978
  - 1.08826374326
  - 7.04182232237
impedances:
  - 78.4648346496 ohm
  - 98.8609946009 ohm
  - 119.100884101 ohm
  - 139.527893906 ohm
  - 193.445683651 ohm
  - 291.960238613 ohm
feed:
  impedance: 50 ohm
  gap: 1.6 mm
  width: 9.59214698994 mm
  length: 10 mm
