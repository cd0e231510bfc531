kind: table
name: reliability-factors
title: the table of reliability factors
source: 1 − 0.08 z, where z is the standard normal deviate; the endurance limit is taken to scatter with a deviation of 8 %
columns: {reliability: '%', factor: number}
rows:
  - [50, 1]
  - [90, 0.897]
  - [95, 0.868]
  - [99, 0.814]
  - [99.9, 0.753]
  - [99.99, 0.702]
  - [99.999, 0.659]
  - [99.9999, 0.620]
