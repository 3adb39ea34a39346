format: 1
id: path-of-contact
kind: library
title: Curvature and load sharing along the path of contact
summary: >-
  A method that extends this library defines the index `Y` over the points A, AB, B, C, D, DE and E, and `X_0`, the share
  of the load that a pair of unmodified spur teeth takes as it enters the mesh.
extends: [lubricated-flanks]
files: [points.yaml, load-sharing.yaml]
