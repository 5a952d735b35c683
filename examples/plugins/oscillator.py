"""An elastic, perfectly plastic oscillator of unit mass. It reads JSON from standard input and prints JSON."""
import json
import math
import sys

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:  # conda-forge's build, or one from source
    import opensees as ops

G = 9.81
given = json.load(sys.stdin)
motion = given["motion"]
omega = 2 * math.pi / given["period"]
strength = given["strength"] * G

ops.model("basic", "-ndm", 1, "-ndf", 1)
ops.node(1, 0.0)
ops.node(2, 0.0, "-mass", 1.0)
ops.fix(1, 1)
ops.uniaxialMaterial("Steel01", 1, strength, omega**2, 0.0)
ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
ops.rayleigh(2 * given["damping"] * omega, 0.0, 0.0, 0.0)
ops.timeSeries("Path", 1, "-dt", motion["dt"], "-values", *map(float, motion["samples"]), "-factor", G)
ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
ops.constraints("Plain")
ops.numberer("Plain")
ops.system("BandGeneral")
ops.test("NormDispIncr", 1e-10, 25)
ops.algorithm("Newton")
ops.integrator("Newmark", 0.5, 0.25)
ops.analysis("Transient")

peak = 0.0
for _ in motion["samples"][1:]:
    if ops.analyze(1, motion["dt"]) != 0:
        print(json.dumps({"status": "not-converged", "reason": f"no equilibrium at {ops.getTime():.2f} s"}))
        sys.exit()
    peak = max(peak, abs(ops.nodeDisp(2, 1)))

print(json.dumps({"outputs": {"oscillatorDisplacement": peak, "oscillatorDuctility": peak * omega**2 / strength}}))
