// A TEM horn for Gmsh, in millimetres: two plates of no thickness, and the port between them.
// x runs across the width, y across the gap and z along the boresight.
//
//   gmsh -2 horn.geo [-setnumber size MM]
//
// The band is ${low} to ${high} GHz, and the port has ${impedance} ohm.

// z, gap and width at each station
stations[] = {
${stations}
};

// A tenth of the shortest wavelength
If (!Exists(size))
  size = 29.9792458 / ${high};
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
