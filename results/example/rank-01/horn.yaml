# temhorn analyze horn.yaml --band 3.1-10.6GHz
name: Horn of rank 1
length: 36.9114080664 mm
flare_angle: 79.9998372972 deg
taper: spline
gap_slopes:
  - 1
  - 1.7219937892
  - 1.55904987416
  - 0.957329428763
  - 13.3190014683
impedances:
  - 71.4199827792 ohm
  - 96.8577299831 ohm
  - 116.16017208 ohm
  - 129.545050212 ohm
  - 184.314942552 ohm
  - 282.264975311 ohm
feed:
  impedance: 50 ohm
  gap: 1.6 mm
  width: 9.59214698994 mm
  length: 10 mm
