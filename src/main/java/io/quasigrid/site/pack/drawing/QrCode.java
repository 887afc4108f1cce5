package io.quasigrid.site.pack.drawing;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** Draws an address as a QR code. */
public final class QrCode {
    private QrCode() {}

    /** The caller leaves the white border that a scanner needs. */
    public static void draw(Canvas canvas, String url, float left, float top, float side) {
        try {
            ByteMatrix modules = Encoder.encode(url, ErrorCorrectionLevel.M).getMatrix();
            int order = modules.getWidth();
            canvas.fillCells(
                    order,
                    index -> modules.get(index % order, index / order) == 1,
                    left,
                    top,
                    side / order,
                    Ink.grey(0));
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException(tooLong);
        }
    }
}
