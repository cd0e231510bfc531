kind: table
name: ball-bearing-factors
title: the table of load factors for deep-groove ball bearings
source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, table 11-1
columns: {thrust_ratio: number, e: number, Y: number}
# Where the thrust counts, X is 0.56 in every row.
rows:
  - [0.014, 0.19, 2.30]
  - [0.021, 0.21, 2.15]
  - [0.028, 0.22, 1.99]
  - [0.042, 0.24, 1.85]
  - [0.056, 0.26, 1.71]
  - [0.07, 0.27, 1.63]
  - [0.084, 0.28, 1.55]
  - [0.11, 0.30, 1.45]
  - [0.17, 0.34, 1.31]
  - [0.28, 0.38, 1.15]
  - [0.42, 0.42, 1.04]
  - [0.56, 0.44, 1.00]
