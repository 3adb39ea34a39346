# A word such as spur says more than the type that it stands for. The synonyms of mesh.type set this input.
inputs:
  named_type:
    key: mesh.named_type
    title: Gear type as named
    choices: [spur, helical, mitre, planetary]
    implied: true

conflicts:
  spur_with_helix:
    when: stated(named_type) and named_type == "spur" and beta > 0
    inputs: [named_type, beta]
    cause: spur gears have no helix angle, but it is {beta}
    remedy: State mesh.type as helical, or leave out the angle.
  helical_without_helix:
    when: stated(named_type) and named_type == "helical" and beta == 0
    inputs: [named_type, beta]
    cause: helical gears need a helix angle
    remedy: State mesh.helix_angle, or mesh.type as spur.
  planetary_pair:
    when: stated(named_type) and named_type == "planetary"
    inputs: [named_type]
    cause: a planetary stage has a sun, planets and a ring, and no pinion or gear
    remedy: Describe them under sun, planet and ring, and state planetary.planets.
  unequal_mitres:
    when: stated(named_type) and named_type == "mitre" and z.pinion != z.gear
    inputs: [named_type, z.pinion, z.gear]
    cause: mitre gears have equal numbers of teeth, and these have {z.pinion} and {z.gear}
    remedy: Correct the teeth, or state mesh.type as bevel.
