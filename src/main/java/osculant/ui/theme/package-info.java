/** The step of the build that compiles the style sheets. */
@NullMarked
@API(status = INTERNAL)
package osculant.ui.theme;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
