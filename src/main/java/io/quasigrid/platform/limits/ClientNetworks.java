package io.quasigrid.platform.limits;

import io.netty.util.NetUtil;
import java.util.HexFormat;

/** Groups client addresses by who holds them: an IPv6 subscriber has a whole /64 to choose from. */
final class ClientNetworks {
    private static final int IPV4_BYTES = 4;
    private static final int IPV6_PREFIX_BYTES = 8;

    private ClientNetworks() {}

    static String of(String address) {
        var parsed = NetUtil.createInetAddressFromIpAddressString(address);
        if (parsed == null) {
            return address;
        }
        byte[] bytes = parsed.getAddress();
        return HexFormat.of().formatHex(bytes, 0, bytes.length == IPV4_BYTES ? IPV4_BYTES : IPV6_PREFIX_BYTES);
    }
}
