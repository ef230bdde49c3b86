package org.bevsweep.model;

/** One direction of a border. */
public record Interconnector(String from, String to, double capacityMw) {}
