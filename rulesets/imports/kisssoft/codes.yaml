# What the codes in a KISSsoft file mean. Only those that have been seen are listed, and any other is refused.
# `absent` is the code that is taken where the file lacks the record. Without it, the record is needed.
module:
  names: [MODULE]
  title: kind of calculation
  means: {Z012: pair, Z014: planetary}
  remedy: Only a cylindrical pair (Z012) or a planetary stage (Z014) is read. Save each pair of a chain as a file of its own.
method:
  names: [RechSt.RechenMethID]
  title: calculation method
  means: {10029: iso-6336, 10030: iso-6336-2006, 10010: geometry}
  remedy: Have the file saved with ISO 6336:2019 or ISO 6336:2006 as its method, or type the design in.
material:
  names: ["ZR[{gear}].mat.typ", "ZR[{gear}].mat.behandlung"]
  title: material type and treatment
  means: {3 4: carburized-steel, 2 2: through-hardened-steel}
  remedy: >-
    Only carburized and through-hardened steel are known by their codes. Have the file saved with one of these, and
    correct the material in the design, or type the design in.
hardness_scale:
  names: ["ZR[{gear}].mat.haerteDim"]
  title: hardness scale
  means: &scales {0: HB, 1: HRC}
  remedy: &other-scale Have the file saved with the hardness in HRC or HB.
core_hardness_scale:
  names: ["ZR[{gear}].mat.haerteCoreDim"]
  title: hardness scale
  means: *scales
  remedy: *other-scale
quality:
  names: ["ZR[{gear}].mat.isoclass"]
  title: material quality
  # 0 stands with a material that is not from ISO 6336-5.
  means: {2: MQ, 0: unstated}
  absent: 0
  remedy: Only MQ is known by its code. Have the file saved with MQ, and correct the quality and the strengths in the design.
tool:
  names: ["ZR[{gear}].Tool.type"]
  title: kind of tool
  means: {2: reference-profile}
  absent: 2
  remedy: Have the file saved with the reference profile of the gear in place of a hob or a cutter.
accuracy_standard:
  names: [RechSt.TolWahl]
  title: accuracy standard
  means: {0: iso}
  absent: 0
  remedy: Have the file saved with an accuracy grade to ISO 1328.
flanks:
  names: [RechSt.asymmetric]
  title: symmetry of the teeth
  means: {0: symmetric}
  absent: 0
  remedy: Asymmetric teeth are not rated.
tolerances:
  names: [RechSt.TolISO1328v1995]
  title: edition of ISO 1328
  # As the method that takes these tolerances.
  means: {1: iso-6336-2006, 0: iso-6336, none: unstated}
  absent: none
double_helical:
  names: [ZS.PfeilZahn]
  title: setting for double helical teeth
  means: &flag {0: "false", 1: "true"}
  absent: 0
required_by_size:
  names: [ZS.SSiFlags.SizeDependent]
  title: setting for the required safeties
  means: *flag
  absent: 0
first_gear_drives:
  names: ["ZP[0].Impulsnominal"]
  title: driving gear
  means: *flag
  absent: 1
# The stored shares of damage show that these codes stand for factors on the torque.
spectrum:
  names: [ZS.LK.InputFactor, ZS.LK.InputPower]
  title: form of the load spectrum
  means: {1 1: factors}
  absent: 1 1
  remedy: Have the file saved with a spectrum of factors, or without a spectrum.
