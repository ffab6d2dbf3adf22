/**
 * Opens whatever a user hands over: a scenario file, or a download from JPL Horizons, JPL's Small-Body Database or the
 * Minor Planet Center. A file is recognised by its content and read in one pass, keeping numbers and never its text.
 */
@NullMarked
package osculant.importer;

import org.jspecify.annotations.NullMarked;
