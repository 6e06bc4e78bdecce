/** The database, embedded SQLite or shared PostgreSQL, and its health. */
@NullMarked
package dev.seedstream.storage;

import org.jspecify.annotations.NullMarked;
