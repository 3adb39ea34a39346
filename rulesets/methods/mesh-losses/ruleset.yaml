format: 1
id: mesh-losses
title: Mesh losses
summary: >-
  The power that tooth friction turns into heat at the nominal load, by ISO/TR 14179-2. Churning, windage, bearings and
  seals are not included, so the efficiency of the whole gear unit is lower.
extends: [sliding-contact]
covers: [external, internal, rack]
runs_with: {mesh.efficiency: calculated}
supplies: {geometry.eta_friction: eta_z}
files: [friction.yaml, loss.yaml, internal.yaml, rack.yaml, sheets.yaml, planetary.yaml]
main_values: [mu_mz, P_VZP, eta_z]
not_assessed: ["losses by churning, windage, bearings and seals", the heat balance]
