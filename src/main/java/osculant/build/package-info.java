/** The step of the build that links lambdas and records' methods ahead of time. It is left out of the jar. */
@NullMarked
@API(status = INTERNAL)
package osculant.build;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
