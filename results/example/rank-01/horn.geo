// A TEM horn for Gmsh, in millimetres: two plates of no thickness, and the port between them.
// x runs across the width, y across the gap and z along the boresight.
//
//   gmsh -2 horn.geo [-setnumber size MM]
//
// The band is 3.1 to 10.6 GHz, and the port has 50 ohm.

// z, gap and width at each station
stations[] = {
  -10, 1.6, 9.592147,
  0, 1.6, 9.592147,
  1.82783, 3.605022, 18.545554,
  3.628271, 5.70685, 25.275068,
  5.401727, 7.898564, 30.423807,
  7.150409, 10.168559, 34.671209,
  8.87841, 12.501096, 38.620294,
  10.591682, 14.87674, 42.434383,
  12.297706, 17.273183, 46.009386,
  14.00498, 19.666059, 49.078419,
  15.722731, 22.028706, 51.345672,
  17.460614, 24.331615, 52.88632,
  19.228235, 26.541975, 53.915747,
  21.032529, 28.630336, 54.690414,
  22.8705, 30.597887, 55.419428,
  24.728345, 32.489578, 55.882543,
  26.582807, 34.394397, 55.746508,
  28.397393, 36.445798, 54.689762,
  30.11482, 38.805665, 52.5229,
  31.667348, 41.582917, 49.481029,
  33.00684, 44.773193, 45.775072,
  34.128349, 48.285222, 41.557496,
  35.060729, 52.013349, 37.00043,
  35.842558, 55.877717, 32.233554,
  36.508562, 59.829417, 27.413869,
  37.084623, 63.835203, 22.717964
};

// A tenth of the shortest wavelength
If (!Exists(size))
  size = 29.9792458 / 10.6;
EndIf

rows = #stations[] / 3;
For plate In {0 : 1}
  // Each station has two points, and the lines across it and back to the station before.
  first = 4 * rows * plate;
  For i In {0 : rows - 1}
    n = first + 4 * i;
    y = (0.5 - plate) * stations[3 * i + 1];
    half = stations[3 * i + 2] / 2;
    step = (size < half) ? size : half;
    Point(n + 1) = {-half, y, stations[3 * i], step};
    Point(n + 2) = {half, y, stations[3 * i], step};
    Line(n + 1) = {n + 1, n + 2};
    If (i > 0)
      Line(n + 2) = {n + 2, n - 2};
      Line(n + 3) = {n - 3, n + 1};
      Curve Loop(n) = {n + 1, n + 2, -(n - 3), n + 3};
      Plane Surface(n) = {n};
    EndIf
  EndFor
EndFor

lower = 4 * rows;
port = 8 * rows;
Line(port + 1) = {2, lower + 2};
Line(port + 2) = {lower + 1, 1};
Curve Loop(port) = {1, port + 1, -(lower + 1), port + 2};
Plane Surface(port) = {port};

Physical Surface("upper", 1) = {4 : lower - 4 : 4};
Physical Surface("lower", 2) = {lower + 4 : port - 4 : 4};
Physical Surface("port", 3) = {port};
