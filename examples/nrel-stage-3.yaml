# A design whose source prints its results, so that you can check the program:
#   compliance check examples/nrel-stage-3.yaml
#
# It is the high-speed stage of the NREL 5 MW reference gearbox. The source is the KISSsoft 03/2017 printout
# @NREL_5MW/stage_03.rtf in the repository gfsReboucas/Drivetrain on GitHub. Its figures stand under `claimed`.
title: NREL 5 MW gearbox, stage 3

acceptance: iso-6336-2006
required: {bending: 1.56, pitting: 1.25}

duty: {power: 5000 kW, speed: 1165.9 rpm, application_factor: 1.25, life: 175200 h}
mesh: {module: 14 mm, pressure_angle: 20 deg, helix_angle: 10 deg, face_width: 360 mm, centre_distance: 861 mm}
accuracy: {iso_grade: 6}
# No thinning is stated, since the printout rates the root at the nominal tooth thickness.
pinion:
  teeth: 24
  profile_shift: 0.48
  rim_inner_diameter: 179.1 mm
  material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 61 HRC, sigma_Flim: 430 MPa}
  flank_rz: 4.8 um
  root_rz: 20 um
  tool: &hob {addendum: 1.25, tip_radius: 0.38}
gear:
  teeth: 95
  rim_inner_diameter: 1193.32 mm
  web_width: 90 mm
  material: *steel
  flank_rz: 4.8 um
  root_rz: 20 um
  tool: *hob
# The shaft is that of the calculation file beside the printout. It enters only our own K_Hbeta.
mounting: {bearing_span: 720 mm, pinion_offset: 72 mm, shaft_diameter: 272.9 mm}
lubricant: {viscosity_40: 220 mm2/s}

methods:
  iso-6336-2006:
    given:
      K_Hbeta: {value: 1.15, reason: entered in the printout}

claimed:
  by: KISSsoft 03/2017, stage_03.rtf
  values:
    iso-6336-2006.K_v: 1.092
    iso-6336-2006.K_Hbeta: {value: 1.150, entered: true}
    iso-6336-2006.K_Halpha: 1.069
    iso-6336-2006.K_Falpha: 1.069
    iso-6336-2006.sigma_F.pinion: 195.64 MPa
    iso-6336-2006.sigma_F.gear: 211.85 MPa
    iso-6336-2006.sigma_FG.pinion: 637.15 MPa
    iso-6336-2006.sigma_FG.gear: 654.72 MPa
    iso-6336-2006.S_F.pinion: 3.26
    iso-6336-2006.S_F.gear: 3.09
    iso-6336-2006.sigma_H.pinion: 739.61 MPa
    iso-6336-2006.sigma_H.gear: 739.61 MPa
    iso-6336-2006.sigma_HG.pinion: 1338.30 MPa
    iso-6336-2006.sigma_HG.gear: 1387.31 MPa
    iso-6336-2006.S_H.pinion: 1.81
    iso-6336-2006.S_H.gear: 1.88
