format: 1
id: inputs
kind: library
title: The keys of a gear design
extends: [sources, roles]
members: {pinion: 1, gear: 2}
files: [mesh.yaml, teeth.yaml, thickness.yaml, modifications.yaml, material.yaml, accuracy.yaml, duty.yaml,
  lubricant.yaml, mounting.yaml, not-assessed.yaml, planetary.yaml, sun-planet.yaml, planet-ring.yaml]

forms:
  bevel: {title: a straight bevel pair, when: {mesh_type: bevel}}
  worm: {title: a worm pair, when: {mesh_type: worm}, members: {pinion: worm, gear: wheel}}
  rack: {title: a rack and pinion, when: {rack: true}, members: {gear: rack}}
  internal: {title: an internal pair, when: {internal: true}, members: {gear: ring}}
  external: {title: an external spur or helical pair}

assemblies:
  planetary:
    title: a planetary stage
    known_by: [planetary, sun, planet]
    meshes:
      sun-planet: {form: external, members: {pinion: sun, gear: planet}, smaller_first: teeth}
      planet-ring: {form: internal, members: {pinion: planet, gear: ring}, states: {ring.internal: "true"}}
    refuses:
      mesh.driver: State the driving member as planetary.input.
      mesh.ratio: Leave it out. The ratio follows from the teeth and from planetary.held.
      sun.contacts_per_revolution: &contacts Leave it out. The load cycles follow from planetary.planets.
      planet.contacts_per_revolution: *contacts
      ring.contacts_per_revolution: *contacts
      planet.reversed_bending: Leave it out. The teeth of a planet are always loaded on both flanks.
    refuses_several:
      planet.teeth: Compound and stepped planets are not covered. A planet has one set of teeth, which meshes with sun and ring.
      sun.teeth: &compound Compound planetary stages are not covered. Write simple stages in series under train.
      ring.teeth: *compound
