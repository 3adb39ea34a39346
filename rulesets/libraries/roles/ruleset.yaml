format: 1
id: roles
kind: library
title: The parts that factors play, by which methods are compared

roles:
  overload: {title: overload}
  dynamics: {title: dynamics}
  load-distribution: {title: load distribution}
  geometry: {title: geometry, takes_constants: true}
  rim: {title: rim thickness}
  size: {title: size}
  elasticity: {title: elasticity}
  material: {title: material strength}
  surface: {title: surface condition}
  life: {title: life}
  reversal: {title: reversed bending}
  temperature: {title: temperature}
  reliability: {title: reliability}
  required-safety: {title: required safety}
