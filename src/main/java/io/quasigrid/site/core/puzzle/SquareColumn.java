package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.square.Square;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.hibernate.annotations.Immutable;

/** Public only because Hibernate instantiates it. */
@Converter(autoApply = true)
@Immutable
public final class SquareColumn implements AttributeConverter<Square, byte[]> {
    @Override
    public byte[] convertToDatabaseColumn(Square square) {
        return square.toBytes();
    }

    @Override
    public Square convertToEntityAttribute(byte[] bytes) {
        return Square.fromBytes(bytes);
    }
}
