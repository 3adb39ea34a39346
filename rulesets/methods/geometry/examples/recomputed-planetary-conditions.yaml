examples:
  - title: A ring with two teeth too many
    source: &source Recomputed separately; the nearest teeth by trying every set of up to 120
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 86}
      duty: {torque: 200 N*m, speed: 1200 rpm}
      methods: [geometry]
    recomputed:
      sun-planet/geometry: {Delta_a: 3.0000 mm, Delta_a_max: 0.060000 mm, z_sun_near: 24, z_planet_near: 30,
        z_ring_near: 84}
    verdicts:
      sun-planet/geometry: {coaxial: fail, equal_spacing: fail, neighbours: pass}

  - title: Four planets that cannot be spaced equally
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 4}
      planet: {teeth: 21}
      ring: {teeth: 66}
    recomputed:
      sun-planet/geometry: {q_space: 22.500, c_planets: 26.459 mm, z_step: 2}
    verdicts:
      sun-planet/geometry: {coaxial: pass, equal_spacing: fail}

  - title: The same planets, as nearly equally spaced as they can be
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 4, spacing: unequal}
      planet: {teeth: 21}
      ring: {teeth: 66}
    recomputed:
      sun-planet/geometry: {theta_planets: 88.000 deg, c_planets: 24.779 mm}
    verdicts:
      sun-planet/geometry: {neighbours: pass}

  - title: Five planets that strike each other
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 5}
      ring: {teeth: 84}
    recomputed:
      sun-planet/geometry: {c_planets: -0.77879 mm, z_sun_near: 26, z_planet_near: 29, z_ring_near: 84}
    verdicts:
      sun-planet/geometry: {neighbours: fail}

  - title: Two planets and a ring with one tooth too few
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 2}
      ring: {teeth: 83}
    recomputed:
      sun-planet/geometry: {Delta_a: -1.5000 mm, k_chord: 1, Delta_z_high: 1}
    verdicts:
      sun-planet/geometry: {coaxial: fail, equal_spacing: fail}

  - title: The shifts of planet and ring follow from the centre distance and the sun's
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 30 mm, centre_distance: 82 mm}
      sun: {teeth: 24, profile_shift: 0.2}
      ring: {teeth: 84}
    recomputed:
      sun-planet/geometry: {x.gear: 0.14824, Delta_a_max: 1.2000 mm}
      planet-ring/geometry: {x.pinion: 0.14824, x.gear: -0.49647}
    verdicts:
      sun-planet/geometry: {coaxial: pass}
