examples:
  - title: A phosphate ester, with the data of its sheet
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: phosphate-ester, viscosity_40: 46 mm2/s, temperature: 70 degC, supply: spray,
        viscosity_100: 5.4 mm2/s, density: 1150 kg/m^3}
      methods: [mesh-losses]
    recomputed:
      mesh-losses: {nu_oil: 12.673 mm2/s, eta_oil: 14.086 mPa*s, mu_mz: 0.070581, H_V_mesh: 0.13272, P_VZP: 0.73572 kW,
        eta_z: 0.99063}

  - title: Niemann's formula without an application factor, with Ra from Rz
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_rz: 4.8 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um}
      duty: {torque: 500 N*m, speed: 1500 rpm}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray}
      methods: {mesh-losses: {friction: niemann}}
    recomputed:
      mesh-losses: {nu_oil: 51.331 mm2/s, eta_oil: 44.586 mPa*s, mu_mz: 0.059011, H_V_mesh: 0.13272, P_VZP: 0.61513 kW,
        eta_z: 0.99217}

  - title: Niemann's formula with an application factor
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 200 mm2/s, temperature: 70 degC, supply: spray}
      methods: {mesh-losses: {friction: niemann}}
    recomputed:
      mesh-losses: {nu_oil: 47.5 mm2/s, eta_oil: 41.173 mPa*s, mu_mz: 0.061951, H_V_mesh: 0.13272, P_VZP: 0.64577 kW,
        eta_z: 0.99178}

  - title: Deep teeth with a contact ratio above 2
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 17.5 deg, face_width: 40 mm}
      pinion: {teeth: 40, profile_shift: 0, tip_diameter: 170.0000 mm, flank_ra: 0.8 um, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      gear: {teeth: 90, profile_shift: 0, tip_diameter: 370.0000 mm, flank_ra: 0.8 um, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray}
      methods: [mesh-losses]
    recomputed:
      mesh-losses: {nu_oil: 51.331 mm2/s, eta_oil: 44.586 mPa*s, mu_mz: 0.039578, H_V_mesh: 0.13365, P_VZP: 0.41543 kW,
        eta_z: 0.99471}

  - title: A ring, of no stated accuracy
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 24, tool: {tip_radius: 0.2}}
      gear: {teeth: 80, internal: true, tip_diameter: 313.6 mm}
      duty: {torque: 500 N*m, speed: 1500 rpm}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC}
      methods: [mesh-losses]
    recomputed:
      mesh-losses: {H_V_mesh: 0.066332, mu_mz: 0.052701}

  - title: A rack of grade 9
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 24, tool: {tip_radius: 0.2}}
      gear: {rack: true}
      duty: {torque: 500 N*m, speed: 1500 rpm}
      accuracy: {iso_grade: 9}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC}
      methods: [mesh-losses]
    recomputed:
      mesh-losses: {H_V_mesh: 0.10879, mu_mz: 0.067307}

  - title: A train passes on its torque less the calculated losses
    source: Separate calculation from ISO/TR 14179-2 (second-hand)
    tolerance: 0.002 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm, efficiency: calculated}
      accuracy: {iso_grade: 6}
      duty: {torque: 500 N*m, speed: 1500 rpm}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC}
      methods: [geometry]
      train: {first: {pinion: {teeth: 23}, gear: {teeth: 61}}, second: {pinion: {teeth: 23}, gear: {teeth: 61}}}
    recomputed:
      first/mesh-losses: {eta_z: 0.992731}
      second/geometry: {T_in: 1316.448 N*m, T_out: 3454.014 N*m}

  - title: A bevel stage has no calculated efficiency
    source: The limits of the method
    design:
      mesh: {module: 4 mm, face_width: 40 mm, efficiency: calculated}
      accuracy: {iso_grade: 6}
      duty: {torque: 500 N*m, speed: 1500 rpm}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC}
      methods: [geometry]
      train: {first: {pinion: {teeth: 23}, gear: {teeth: 61}, mesh: {type: bevel}}, second: {pinion: {teeth: 23},
        gear: {teeth: 61}}}
    lacking:
      second/geometry: {T_in: State mesh.efficiency as a number}

  - title: A traction fluid has no usual data
    source: The limits of the method
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: traction-fluid, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray}
      methods: [mesh-losses]
    lacking:
      mesh-losses: {nu_100: lubricant.viscosity_100, rho_15: lubricant.density}

  - title: The oil temperature has no default
    source: The limits of the method
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, supply: spray}
      methods: [mesh-losses]
    lacking:
      mesh-losses: {eta_z: lubricant.temperature}
