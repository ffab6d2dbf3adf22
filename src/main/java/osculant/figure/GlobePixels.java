package osculant.figure;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.orbit.Angles;
import osculant.orbit.Frame;

/** The unlit colour of each pixel of a globe, seen from one side. Lighting them anew takes a fraction of the time of finding them. */
final class GlobePixels {
    private final int width;
    private final int height;
    private final int[] colors;

    // In the globe's rounded coordinates, a pixel's ray is an offset square to the eye plus a height towards it.
    private final Vector3D eye;
    private final Vector3D corner;
    private final Vector3D right;
    private final Vector3D down;
    private final float[] rises;

    /** {@code radius} is in pixels, as is {@code crop}, which counts from the globe's centre. Each has {@code fineness} of the raster's. */
    GlobePixels(Globe globe, Raster map, Frame view, double radius, Rect crop, double fineness) {
        width = (int) ceil(crop.width() * fineness);
        height = (int) ceil(crop.height() * fineness);
        colors = new int[width * height];
        rises = new float[width * height];
        eye = globe.rounded(view.n()).normalize();
        Vector3D perPixelRight = squareToEye(globe.rounded(view.u().scalarMultiply(globe.radius() / radius)));
        Vector3D perPixelDown = squareToEye(globe.rounded(view.v().scalarMultiply(-globe.radius() / radius)));
        right = perPixelRight.scalarMultiply(crop.width() / width);
        down = perPixelDown.scalarMultiply(crop.height() / height);
        corner = new Vector3D(crop.x(), perPixelRight, crop.y(), perPixelDown, 0.5, right, 0.5, down);
        for (int row = 0; row < height; row++) {
            findRow(row, map, radius * fineness);
        }
    }

    /** {@code light} is a unit vector in the globe's own axes. */
    Raster lit(Vector3D light, double ambient) {
        double perColumn = right.dotProduct(light);
        double perRise = eye.dotProduct(light);
        int[] pixels = new int[colors.length];
        for (int row = 0; row < height; row++) {
            double first = corner.add(row, down).dotProduct(light);
            for (int column = 0, k = row * width; column < width; column++, k++) {
                if (colors[k] != 0) {
                    double facing = max(0, first + column * perColumn + rises[k] * perRise);
                    pixels[k] = (colors[k] & 0xff000000) | Surfaces.mix(0, colors[k], ambient + (1 - ambient) * facing);
                }
            }
        }
        return new Raster(width, height, pixels);
    }

    private void findRow(int row, Raster map, double radius) {
        Vector3D first = corner.add(row, down);
        for (int column = 0, k = row * width; column < width; column++, k++) {
            double x = first.getX() + column * right.getX();
            double y = first.getY() + column * right.getY();
            double z = first.getZ() + column * right.getZ();
            double out2 = x * x + y * y + z * z;
            double cover = min(1, (1 - sqrt(out2)) * radius + 0.5);
            if (cover > 0) {
                double rise = sqrt(max(0, 1 - out2));
                rises[k] = (float) rise;
                colors[k] = ((int) (255 * cover) << 24)
                        | texel(map, x + rise * eye.getX(), y + rise * eye.getY(), z + rise * eye.getZ());
            }
        }
    }

    private Vector3D squareToEye(Vector3D vector) {
        return vector.subtract(vector.dotProduct(eye), eye);
    }

    private static int texel(Raster map, double x, double y, double z) {
        double fromGreenwich = arccos(x / (sqrt(x * x + y * y) + Double.MIN_NORMAL)) / Angles.TURN;
        double u = (1 + (y < 0 ? -fromGreenwich : fromGreenwich)) * map.width() - 0.5;
        double v = max(0, min(map.height() - 1.001, arccos(z) / PI * map.height() - 0.5));
        int west = (int) u % map.width();
        int east = (west + 1) % map.width();
        int north = ((int) v) * map.width();
        int south = north + map.width();
        int[] pixels = map.pixels();
        double eastwards = u - (int) u;
        return Surfaces.mix(
                Surfaces.mix(pixels[north + west], pixels[north + east], eastwards),
                Surfaces.mix(pixels[south + west], pixels[south + east], eastwards),
                v - (int) v);
    }

    /** To 10⁻⁴, by formula 4.4.45 of Abramowitz and Stegun: the library's takes longer than the rest of a pixel. */
    private static double arccos(double cosine) {
        double x = min(1, abs(cosine));
        double angle = sqrt(1 - x) * (1.5707288 + x * (-0.2121144 + x * (0.0742610 - 0.0187293 * x)));
        return cosine < 0 ? PI - angle : angle;
    }
}
