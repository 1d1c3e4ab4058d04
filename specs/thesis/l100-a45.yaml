# C.-N. Lin, A TEM Horn Antenna for Ultra-wideband Applications, NCTU 2004, Fig. 4.5.
# Flat plates with a square aperture, on the feed of its Table 3.2.
format_version: 1
name: Thesis horn, 100 mm and 45 deg
length: 100 mm
flare_angle: 45 deg
feed:
  gap: 1.6 mm
  width: 7.6 mm
  length: 10 mm
  transition: {length: 10 mm, gap: 4.8 mm, width: 22.8 mm}
