// The OpenSeesPy form. tcl.ts does the same, procedure by procedure.
import { wrapped, type Language, type Statement, type Value } from './Language';

function literal(value: Value): string {
  return Array.isArray(value) ? `[${wrapped(value.map(literal), ',')}]` : JSON.stringify(value);
}

function write(statement: Statement): string {
  if ('comment' in statement) return `# ${statement.comment}`;
  if ('variable' in statement) return `${statement.variable} = ${literal(statement.value)}`;
  const { command, args, body = [] } = statement;
  const words = args.map((arg) => (Array.isArray(arg) ? `*${arg[0]}` : literal(arg)));
  return [`ops.${command}(${words.join(', ')})`, ...body.map(write)].join('\n');
}

const preparation = `
peaks = {}


def keepPeak(name, value):
    if name not in peaks or value > peaks[name]:
        peaks[name] = value
        return True
    return False


def sway(floor, freedom=1):
    return sum(ops.nodeDisp(node, freedom) for node in floor[1]) / len(floor[1])


def drifts(freedom=1):
    """Each storey's drift, or for freedom 2 its stretch."""
    heights = [0] + [floor[0] for floor in floors]
    sways = [0] + [sway(floor, freedom) for floor in floors]
    return [(sways[i + 1] - sways[i]) / (heights[i + 1] - heights[i]) for i in range(len(floors))]


def baseForces():
    """At the base: the overturning moment, its part from axial forces, the core's shear and the largest pier shear."""
    forces = [(ops.eleResponse(tag, "globalForce"), x) for tag, x in baseWalls]
    couple = sum(force[1] * x for force, x in forces)
    shears = [force[0] for force, x in forces]
    return sum(force[2] for force, x in forces) + couple, couple, sum(shears), max(map(abs, shears))


def keepDeformations(driftName, tensionName, compressionName, rotationName):
    keepPeak(driftName, max(map(abs, drifts())))
    for tag, first, last in walls:
        strains = ops.eleResponse(tag, "Fiber_Strain")
        keepPeak(tensionName, max(0, strains[first], strains[last]))
        keepPeak(compressionName, max(0, -strains[first], -strains[last]))
    for left, leftArm, right, rightArm, span in beams:
        a, b = ops.nodeDisp(left, 3), ops.nodeDisp(right, 3)
        rise = ops.nodeDisp(right, 2) + rightArm * b - ops.nodeDisp(left, 2) - leftArm * a
        keepPeak(rotationName, abs((a + b) / 2 - rise / span))


def configure():
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm("Newton")


def advance(attempt, size, cuts=0):
    """Takes a step with one algorithm after another, and then in halves."""
    if attempt(size) == 0:
        return True
    for fallback, iterations in [(["NewtonLineSearch"], 100), (["ModifiedNewton", "-initial"], 2000)]:
        ops.algorithm(*fallback)
        ops.test("NormDispIncr", 1e-8, iterations)
        failed = attempt(size)
        ops.algorithm("Newton")
        ops.test("NormDispIncr", 1e-8, 50)
        if not failed:
            return True
    return cuts < 6 and advance(attempt, size / 2, cuts + 1) and advance(attempt, size / 2, cuts + 1)


def report(status):
    print("status", status)
    if status == "ok":
        for name, value in peaks.items():
            print("%s %.9g" % (name, value))
    ops.wipe()


def loadStep(size):
    ops.integrator("LoadControl", size)
    return ops.analyze(1)


def applyGravity():
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, force in gravityLoads:
        ops.load(node, 0, force, 0)
    balanced = all(advance(loadStep, 0.1) for step in range(10))
    ops.loadConst("-time", 0)
    return balanced


configure()
ops.integrator("LoadControl", 0.1)
ops.analysis("Static")
period = 2 * math.pi / math.sqrt(ops.eigen(eigenSolver, modes)[0])
print("unloadedPeriod %.9g" % period)
`;

const nrha = `
def rayleighFactors():
    low, high = (2 * math.pi / (share * period) for share in rayleighPeriods)
    return 2 * damping * low * high / (low + high), 2 * damping / (low + high)


def timeStep(size):
    # MVLEM keeps no committed stiffness of its own accord; setting the factors anew takes it.
    if dampingModel == "tangent-stiffness":
        massFactor, stiffnessFactor = rayleighFactors()
        ops.rayleigh(0, 0, 0, 0)
        ops.rayleigh(massFactor, 0, 0, stiffnessFactor)
    return ops.analyze(1, size)


def shake():
    if dampingModel == "modal":
        ops.modalDampingQ(damping)
    if not applyGravity():
        return "not-converged"
    configure()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    if dampingModel != "modal":
        massFactor, stiffnessFactor = rayleighFactors()
        ops.rayleigh(massFactor, 0, stiffnessFactor, 0)
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    for height, nodes in floors:
        for node in nodes:
            ops.setNodeAccel(node, 1, firstAcceleration, "-commit")
    lastSteps = min(steps, math.ceil(2 * period / dt))
    ends = []
    for step in range(1, steps + 1):
        if not advance(timeStep, dt):
            return "not-converged"
        moment, couple, core, largest = baseForces()
        if keepPeak("overturningMoment", abs(moment)) and core != 0:
            peaks["shearShareAtPeakMoment"] = largest / abs(core)
            if beams:
                peaks["couplingAtPeakMoment"] = abs(couple / moment)
        keepPeak("coreShear", abs(core))
        keepPeak("pierShear", largest)
        keepPeak("roofDisplacement", abs(sway(floors[-1])))
        keepDeformations("storeyDrift", "wallTensionStrain", "wallCompressionStrain", "beamRotation")
        for tag, length in diagonals:
            keepPeak("diagonalTensionStrain", max(0, ops.eleResponse(tag, "deformation")[0] / length))
        for tag, reach in hinges:
            for section in ("1", "2"):
                strain, curvature = ops.eleResponse(tag, "section", section, "deformation")
                keepPeak("diagonalTensionStrain", max(0, strain + abs(curvature) * reach))
        if peaks["storeyDrift"] > collapseDrift or -min(drifts(2)) > collapseShortening:
            return "collapsed"
        if step > steps - lastSteps:
            ends.append(drifts())
    keepPeak("residualDrift", max(abs(sum(history)) for history in zip(*ends)) / lastSteps)
    if estimate:
        keepPeak("momentRatio", peaks["overturningMoment"] / estimate[0])
        keepPeak("shearAmplification", peaks["coreShear"] / estimate[1])
    return "ok"


report(shake())
`;

const pushover = `
def pushStep(size):
    ops.integrator("DisplacementControl", floors[-1][1][0], 1, size)
    return ops.analyze(1)


def push():
    if not applyGravity():
        return "not-converged"
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    for node, force in lateralLoads:
        ops.load(node, force, 0, 0)
    roof = floors[-1]
    start, startCouple = sway(roof), baseForces()[1]
    for origin, to, steps in zip([0] + targets, targets, stepCounts):
        for step in range(1, steps + 1):
            # OpenSees leads one node. Each step also makes up for how far the roof's mean has strayed from it.
            drift = origin + (to - origin) * step / steps
            if not advance(pushStep, start + drift * roof[0] - sway(roof)):
                return "not-converged"
            moment, couple, core, largest = baseForces()
            force = -ops.getTime() if to < 0 else ops.getTime()
            if keepPeak("pushoverLoad", abs(force)):
                peaks["driftAtPeakLoad"] = abs(drift)
            if keepPeak("pushoverMoment", abs(moment)):
                peaks["pushoverCoupling"] = (couple - startCouple) / moment
            keepPeak("pushoverPierShear", largest)
            keepPeak("pushoverRoofDrift", abs(drift))
            keepDeformations("pushoverStoreyDrift", "pushoverTensionStrain", "pushoverCompressionStrain", "pushoverBeamRotation")
            if len(targets) == 1 and force < (1 - strengthLoss) * peaks["pushoverLoad"]:
                break
    return "ok"


report(push())
`;

const opening = `# Run with: python FILE
import math

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:  # conda-forge's build, or one from source
    import opensees as ops

ops.wipe()`;

export const python: Language = {
  opening,
  write,
  preparation,
  nrha,
  pushover,
};
