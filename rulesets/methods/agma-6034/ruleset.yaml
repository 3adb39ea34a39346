format: 1
id: agma-6034
title: AGMA 6034 and 6134-C21
summary: >-
  The wear rating of a bronze wheel on a hardened steel worm by AGMA 6034, with the lubricant factor of its metric
  edition 6134-C21; the bending strength of the wheel by that edition; and the heat balance of the housing by Shigley.
  The worm drives.
default: true
uses: [geometry]
covers: [worm]
extends: [materials, overload, nominal-load]
files: [wear.yaml, bending.yaml, nominal-stress.yaml, heat.yaml, alternatives.yaml, sheets.yaml]
main_values: [K_o, C_s, C_m, C_v, mu, eta, theta_s]
not_assessed: ["lives other than the nominal 25,000 h", bending of the worm shaft, starting and peak loads, scuffing,
  losses in bearings and seals]

scope:
  - when: enclosure != "open"
    else: The method is for a worm in an oil bath, and mounting.enclosure is open.
    source: {recalled: scope of AGMA 6034}
  - when: z.gear >= geometry.z_min / 2 and gamma <= 45 deg
    else: A wheel of {z.gear} teeth at a lead angle of {gamma} is too far outside the method's range.
    source: &far {convention: limit of extrapolation beyond the usual proportions}
  - when: d.pinion >= 0.6 * d_least
    else: A worm diameter of {d.pinion} is far below the usual {d_least}, and the worm would bend. Increase it.
    source: *far
  - when: not stated(own_face_width.pinion) or own_face_width.pinion >= 3 * p_x
    else: The worm's thread, {own_face_width.pinion} long, is too short for full contact. Make it three pitches or more.
    source: *far
