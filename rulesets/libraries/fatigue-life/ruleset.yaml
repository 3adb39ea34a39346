format: 1
id: fatigue-life
kind: library
title: Damage and life by Miner's rule
summary: >-
  The damage, the life and the safety of the flank and the root, under one load or a spectrum. For the flank, a method
  that extends this library defines `Z_Nreq`, the life factor that a stress calls for; `N_fH`, the cycles at which the
  curve has it; `Z_Nend`, below which there is no damage; `sigma_HGstat`, at the top of the curve; `flank_curve`; and for
  each bin `sigma_Hi` and `D_Hi`. It defines the same for the root, with Y for Z and F for H.
extends: [bridges]
files: [damage.yaml, flank-spectrum.yaml, root-spectrum.yaml, life.yaml, sheets.yaml]
to_assess: {load spectra: [duty.spectrum], yielding under peak loads: [duty.peak_torque, duty.peak_factor]}
