package osculant.ui;

class CanvasPainterTest extends PainterContract {
    @Override
    boolean with3d() {
        return false;
    }
}
