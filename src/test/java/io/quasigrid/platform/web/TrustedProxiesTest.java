package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
    private final TrustedProxies proxies = new TrustedProxies(Optional.of("::1, 10.0.0.0/8,fd00::/8,192.0.2.7"));

    @ParameterizedTest
    @CsvSource({
        "0:0:0:0:0:0:0:1, true",
        "10.200.0.1, true",
        "fd00:0:0:0:0:0:0:9, true",
        "192.0.2.7, true",
        "192.0.2.8, false",
        "127.0.0.1, false",
        "0:0:0:0:0:0:0:2, false"
    })
    void onlyAListedPeerIsBelieved(String peer, boolean trusted) {
        var request = Requests.from(
                peer,
                Map.of("x-forwarded-for", "198.51.100.1", "x-forwarded-proto", "https", "x-forwarded-port", "81"));
        assertThat(proxies.clientAddress(request)).isEqualTo(trusted ? "198.51.100.1" : peer);
        assertThat(proxies.isTls(request)).isEqualTo(trusted);
        assertThat(proxies.host(request)).isEqualTo(trusted ? "localhost:81" : "localhost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            198.51.100.1, 10.0.0.2 | 198.51.100.1
            198.51.100.1:5000      | 198.51.100.1
            2001:db8::1            | 2001:db8::1
            [2001:db8::1]:5000     | [2001:db8::1]
            """)
    void theClientIsTheFirstAddressWithoutItsPort(String header, String client) {
        assertThat(proxies.clientAddress(Requests.from("10.0.0.1", Map.of("x-forwarded-for", header))))
                .isEqualTo(client);
    }
}
