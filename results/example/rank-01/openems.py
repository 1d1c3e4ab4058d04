#!/usr/bin/python3
"""Solves this TEM horn in openEMS, and compares its S11 with horn.s1p.

The plates are perfect conductors of no thickness, and an ideal port closes the gap at the first
station. Symmetry leaves a quarter to solve. The results are openems.s1p and, with --cuts,
openems-cuts.csv. Halve --cell to see how far the staircase has moved them.
"""
import argparse
import os
import sys
import tempfile
from pathlib import Path

import numpy as np

# Older bindings use names that NumPy has dropped.
vars(np).update(float=float, int=int, complex=complex)

try:
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS
except ImportError as missing:
    sys.exit(f"{missing}. On Debian, install python3-openems and run this with /usr/bin/python3.")

BAND_GHZ = (3.1, 10.6)
PORT_OHM = 50
STATIONS_MM = [  # z, gap, width
    (-10, 1.6, 9.592147),
    (0, 1.6, 9.592147),
    (1.937013, 3.295098, 17.694543),
    (3.830026, 5.17852, 24.88824),
    (5.674819, 7.244553, 31.159854),
    (7.4705, 9.477095, 36.508176),
    (9.220131, 11.85157, 40.963594),
    (10.930795, 14.337194, 44.613781),
    (12.614387, 16.895834, 47.583704),
    (14.288175, 19.480142, 50.017227),
    (15.974249, 22.032198, 52.060722),
    (17.698382, 24.479993, 53.828802),
    (19.487302, 26.733217, 55.405943),
    (21.3569, 28.706435, 56.893699),
    (23.296069, 30.390649, 58.387733),
    (25.276609, 31.871528, 59.522598),
    (27.264689, 33.311886, 59.817273),
    (29.211469, 34.958683, 58.853373),
    (31.024896, 37.122374, 56.473016),
    (32.573842, 39.987392, 53.133234),
    (33.788777, 43.440933, 49.053701),
    (34.715828, 47.239406, 44.414688),
    (35.437832, 51.214491, 39.527427),
    (36.01875, 55.281126, 34.515242),
    (36.501521, 59.402912, 29.491265),
    (36.911408, 63.544519, 24.583972)
]

LIGHT = 299.792458  # mm/ns
ABSORBER_CELLS = 8
# The field crowds at a sheet's edge, so the grid sees the edge this part of a cell further out.
OVERHANG = 1 / 3
HERE = Path(__file__).resolve().parent


class Plate:
    """The upper plate's half with x > 0, by the distance along it from the port."""

    def __init__(self):
        self.z, gap, width = np.array(STATIONS_MM, float).T
        self.y, self.x = gap / 2, width / 2
        self.along = np.append(0, np.cumsum(np.hypot(np.diff(self.z), np.diff(self.y))))

    def at(self, along):
        return [np.interp(along, self.along, values) for values in (self.x, self.y, self.z)]


class Grid:
    """Lines that fit the feed exactly, and widen to one cell in the horn and further in the air."""

    def __init__(self, plate, cell):
        self.air = max(cell, min(3 * cell, LIGHT / BAND_GHZ[1] / 10))
        self.clearance = max(LIGHT / BAND_GHZ[0] / 7, 6 * self.air)
        self.cell = cell
        self.metal_end = plate.along[-1] - OVERHANG * cell

        # openEMS puts a magnetic wall midway between the first two lines.
        columns = max(3, round(plate.x[0] / cell * 1.3))
        step = plate.x[0] / (columns - 0.5 + OVERHANG)
        self.x = self.widen(step * (np.arange(columns + 3) - 0.5), plate.x.max())

        rows = max(2, round(plate.y[0] / cell * 2))
        self.y = self.widen(plate.y[0] / rows * np.arange(rows + 3), plate.y.max())

        start, end = plate.z[0], plate.at(self.metal_end)[2]
        # Where the gap is narrow a step is a large part of it, so the steps are shorter there.
        samples = np.linspace(start, end, 10_000)
        wanted = np.clip(np.interp(samples, plate.z, plate.y) / 2, cell / 3, cell)
        count = np.cumsum((samples[1] - start) / wanted)
        inside = np.interp(np.linspace(count[0], count[-1], round(count[-1]) + 2), count, samples)
        forward = self.widen(inside, end)
        self.z = -self.widen(-forward[::-1], -start)[::-1]

    def widen(self, lines, metal):
        """Continues the lines past the metal, the air around it and the absorber."""
        lines = list(lines)
        while lines[-1] < metal + self.clearance:
            step = lines[-1] - lines[-2]
            near = lines[-1] < metal + self.cell
            lines.append(lines[-1] + (min(1.05 * step, self.cell) if near else min(1.3 * step, self.air)))
        return np.append(lines, lines[-1] + (lines[-1] - lines[-2]) * np.arange(1, ABSORBER_CELLS + 1))

    def edge(self, x):
        """The line at which a sheet must end to seem to end at x."""
        seen = self.x[1:-1] + OVERHANG * np.diff(self.x[1:])
        return self.x[1 + nearest(seen, x)]


def nearest(lines, values):
    return np.searchsorted((lines[1:] + lines[:-1]) / 2, values)


def staircase(plate, grid):
    """Yields the corners of the treads and risers that follow the plate from node to node."""
    finest = min(np.diff(grid.y).min(), np.diff(grid.z).min())
    x, y, z = plate.at(np.linspace(0, grid.metal_end, int(20 * grid.metal_end / finest)))
    edge, y, z = grid.edge(x), grid.y[nearest(grid.y, y)], grid.z[nearest(grid.z, z)]
    for i in np.flatnonzero(np.diff(z)):
        yield [grid.x[0], y[i], z[i]], [edge[i], y[i], z[i + 1]]
    for i in np.flatnonzero(np.diff(y)):
        yield [grid.x[0], y[i], z[i + 1]], [edge[i], y[i + 1], z[i + 1]]


def build(cell):
    plate = Plate()
    grid = Grid(plate, cell)
    structure = ContinuousStructure()
    structure.GetGrid().SetDeltaUnit(1e-3)
    for axis in "xyz":
        structure.GetGrid().SetLines(axis, getattr(grid, axis))
    metal = structure.AddMetal("plate")
    for corner, opposite in staircase(plate, grid):
        metal.AddBox(corner, opposite, priority=2)

    # The run ends when the energy is 40 dB down, or long after it should have been.
    finest = min(np.diff(lines).min() for lines in (grid.x, grid.y, grid.z))
    most_steps = int(50 * (plate.along[-1] + LIGHT / BAND_GHZ[0]) / finest)
    solver = openEMS(EndCriteria=1e-4, NrTS=most_steps)
    solver.SetCSX(structure)
    absorber = f"PML_{ABSORBER_CELLS}"
    solver.SetBoundaryCond(["PMC", absorber, "PEC", absorber, absorber, absorber])
    # A pulse is short only if it is broad, so a narrow band gets more than it needs.
    middle = sum(BAND_GHZ) / 2
    solver.SetGaussExcite(1e9 * middle, 1e9 * max(0.6 * (BAND_GHZ[1] - BAND_GHZ[0]), 0.5 * middle))

    # Halving both the voltage and the current leaves the port's impedance as it is.
    back, top = grid.z[nearest(grid.z, plate.z[0])], grid.y[nearest(grid.y, plate.y[0])]
    corners = [grid.x[1], 0, back], [grid.edge(plate.x[0]), top, back]
    port = solver.AddLumpedPort(1, float(PORT_OHM), *corners, "y", excite=1, priority=1)
    return solver, grid, port


def add_far_field_box(solver, grid, cuts):
    inset = ABSORBER_CELLS + 2
    near, far = [0, 0, grid.z[inset]], [lines[-1 - inset] for lines in (grid.x, grid.y, grid.z)]
    return solver.CreateNF2FFBox(start=near, stop=far, frequency=list(1e9 * cuts))


def save_s11(port, fields, frequencies, file):
    port.CalcPort(fields, 1e9 * frequencies)
    s11 = port.uf_ref / port.uf_inc
    rows = np.column_stack([frequencies, s11.real, s11.imag])
    np.savetxt(file, rows, fmt="%.9g", header=f"GHz S RI R {PORT_OHM}")
    print(f"Wrote {file}. Worst return loss: {-20 * np.log10(abs(s11).max()):.1f} dB")
    return s11


def save_cuts(box, fields, cuts, file):
    angles = np.arange(0.0, 181, 2)
    far = box.CalcNF2FF(fields, 1e9 * cuts, angles, [0, 90])
    rows = []
    for frequency, density, power in zip(cuts, far.P_rad, far.Prad):
        dbi = 10 * np.log10(4 * np.pi * density / power)
        rows += [(frequency, angle, h, e) for angle, (h, e) in zip(angles, dbi)]
        print(f"Directivity at {frequency:g} GHz: {dbi[0, 0]:.1f} dBi")
    header = "frequency_ghz,theta_deg,h_plane_dbi,e_plane_dbi"
    np.savetxt(file, rows, fmt="%.6g", delimiter=",", header=header, comments="")
    print(f"Wrote {file}.")


def read_prediction():
    """The frequencies and S11 of horn.s1p, if it lies beside this script."""
    if not (HERE / "horn.s1p").exists():
        return np.unique(np.linspace(*BAND_GHZ, 101)), None
    frequencies, real, imaginary = np.loadtxt(HERE / "horn.s1p", comments=("!", "#"), ndmin=2).T
    return frequencies, real + 1j * imaginary


def read_options():
    usual = min(LIGHT / BAND_GHZ[1] / 40, Plate().along[-1] / 60)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cell", type=float, default=usual, metavar="MM", help="default: %(default).2g")
    parser.add_argument("--cuts", type=float, nargs="+", metavar="GHZ", help="frequencies for patterns")
    parser.add_argument("--threads", type=int, default=0, metavar="N", help="default: openEMS chooses")
    parser.add_argument("--out", type=Path, default=HERE, metavar="DIR", help="default: beside this script")
    options = parser.parse_args()
    if not usual / 20 <= options.cell <= 4 * usual:
        parser.error(f"--cell: expected {usual / 20:.2g} to {4 * usual:.2g} mm")
    if not all(BAND_GHZ[0] <= cut <= BAND_GHZ[1] for cut in options.cuts or []):
        parser.error(f"--cuts: expected {BAND_GHZ[0]} to {BAND_GHZ[1]} GHz")
    return options


def main():
    options = read_options()
    out = options.out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    frequencies, predicted = read_prediction()
    solver, grid, port = build(options.cell)
    box = add_far_field_box(solver, grid, np.array(options.cuts)) if options.cuts else None
    with tempfile.TemporaryDirectory() as scratch:
        fields = os.path.realpath(scratch)
        solver.Run(fields, numThreads=options.threads)
        os.chdir(out)  # Run moves into its folder, which is about to go.
        s11 = save_s11(port, fields, frequencies, out / "openems.s1p")
        if box:
            save_cuts(box, fields, np.array(options.cuts), out / "openems-cuts.csv")
    if predicted is not None:
        difference = np.sqrt(np.mean((abs(s11) - abs(predicted)) ** 2))
        print(f"|S11| differs from horn.s1p by {difference:.3f} rms.")


if __name__ == "__main__":
    main()
