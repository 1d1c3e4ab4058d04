package org.temhorn.physics.response;

import org.apache.commons.math3.complex.Complex;

/** The scattering parameters of two horns that face each other, at one frequency. */
public record LinkPoint(double frequency, Complex s11, Complex s21, Complex s12, Complex s22) {}
