package dev.seedstream.core.statistic.textbook;

/** The books that these tests follow. */
final class Books {
    static final String BANKS = "Banks, Carson, Nelson and Nicol, Discrete-Event System Simulation, chapter 7";
    static final String LAW = "Law, Simulation Modeling and Analysis, 5th ed., 2015, 7.4";

    private Books() {}
}
