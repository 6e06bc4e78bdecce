/** The OpenAPI document. springdoc finds the routes; their texts, inputs and examples come from the same declarations that check requests. */
@NullMarked
package dev.seedstream.web.openapi;

import org.jspecify.annotations.NullMarked;
