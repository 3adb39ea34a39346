# mesh.named_type keeps what a word says beyond the type, so that geometry can refuse a design that contradicts it.
synonyms:
  fillers:
    mesh.type: [gear, gearing, gearset, pair, set, mesh, drive, reducer, gearbox, teeth, tooth, involute, and]
    mesh.driver: [the, drives, driving]
  choices:
    mesh.type:
      - {words: [parallel axis, parallel shaft, stirnrad], means: cylindrical}
      - words: [spur, straight, straight cut, straight spur, geradverzahnt]
        means: cylindrical
        implies: {mesh.named_type: spur}
      - words: [helical, parallel helical, schrägverzahnt]
        means: cylindrical
        implies: {mesh.named_type: helical}
      - {words: [single helical], means: cylindrical, implies: {mesh.named_type: helical, mesh.double_helical: false}}
      - {words: [double helical, herringbone, chevron], means: cylindrical, implies: {mesh.double_helical: true}}
      - {words: [external], means: cylindrical, implies: {gear.internal: false}}
      - {words: [external spur], means: cylindrical, implies: {gear.internal: false, mesh.named_type: spur}}
      - {words: [external helical], means: cylindrical, implies: {gear.internal: false, mesh.named_type: helical}}
      - {words: [internal, ring, internal ring, annulus, annular, hohlrad], means: cylindrical, implies: {gear.internal: true}}
      - {words: [internal spur, spur ring], means: cylindrical, implies: {gear.internal: true, mesh.named_type: spur}}
      - words: [internal helical, helical ring]
        means: cylindrical
        implies: {gear.internal: true, mesh.named_type: helical}
      - {words: [rack, rack and pinion, zahnstange], means: cylindrical, implies: {gear.rack: true}}
      - words: [spur rack, straight rack, spur rack and pinion]
        means: cylindrical
        implies: {gear.rack: true, mesh.named_type: spur}
      - words: [helical rack, helical rack and pinion]
        means: cylindrical
        implies: {gear.rack: true, mesh.named_type: helical}
      - {words: [straight bevel, straight cut bevel, kegelrad], means: bevel}
      - {words: [mitre, miter, straight mitre, straight miter, mitre bevel, miter bevel], means: bevel,
          implies: {mesh.named_type: mitre}}
      - {words: [spiral mitre, spiral miter], means: spiral-bevel}
      - {words: [zerol, zerol mitre, zerol miter], means: zerol-bevel}
      - {words: [worm and wheel, worm and worm wheel, worm and worm gear, cylindrical worm, single enveloping worm,
          schnecke], means: worm}
      - {words: [double enveloping worm, globoid worm, globoidal worm, hourglass worm], means: globoid}
      - {words: [screw, crossed axis helical], means: crossed-helical}
      - {words: [Novikov, Wildhaber Novikov], means: conformal}
      - {words: [planetary, epicyclic, simple planetary, planetary stage], means: cylindrical, implies: {mesh.named_type: planetary}}
      - words: [compound planetary, compound epicyclic, stepped planetary, stepped planet, Ravigneaux, Wolfrom, double planet]
        refuse: Compound and stepped planets are not covered. A planet has one set of teeth, which meshes with sun and ring.
    planetary.held: &planetary-members
      - {words: [annulus, ring gear, internal gear], means: ring}
      - {words: [arm, planet carrier, spider], means: carrier}
      - {words: [sun gear], means: sun}
    planetary.input: *planetary-members
    mesh.driver:
      - {words: [wheel, large, larger, ring], means: gear}
      - {words: [small, smaller, worm], means: pinion}
