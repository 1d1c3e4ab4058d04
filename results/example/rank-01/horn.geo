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
  1.937013, 3.295098, 17.694543,
  3.830026, 5.17852, 24.88824,
  5.674819, 7.244553, 31.159854,
  7.4705, 9.477095, 36.508176,
  9.220131, 11.85157, 40.963594,
  10.930795, 14.337194, 44.613781,
  12.614387, 16.895834, 47.583704,
  14.288175, 19.480142, 50.017227,
  15.974249, 22.032198, 52.060722,
  17.698382, 24.479993, 53.828802,
  19.487302, 26.733217, 55.405943,
  21.3569, 28.706435, 56.893699,
  23.296069, 30.390649, 58.387733,
  25.276609, 31.871528, 59.522598,
  27.264689, 33.311886, 59.817273,
  29.211469, 34.958683, 58.853373,
  31.024896, 37.122374, 56.473016,
  32.573842, 39.987392, 53.133234,
  33.788777, 43.440933, 49.053701,
  34.715828, 47.239406, 44.414688,
  35.437832, 51.214491, 39.527427,
  36.01875, 55.281126, 34.515242,
  36.501521, 59.402912, 29.491265,
  36.911408, 63.544519, 24.583972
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
