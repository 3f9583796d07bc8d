package dev.genkan.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.Misconfiguration;
import inet.ipaddr.IPAddressString;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure functions: nothing here opens a socket or looks a name up. */
class AddressRulesTest {
    private static final AddressRules PUBLIC_ONLY = new AddressRules(List.of());

    @ParameterizedTest
    @CsvSource({
        "0.0.0.0, 0.255.255.255", "10.0.0.0, 10.255.255.255", "100.64.0.0, 100.127.255.255",
        "127.0.0.0, 127.255.255.255", "168.63.129.16, 168.63.129.16", "169.254.0.0, 169.254.255.255",
        "172.16.0.0, 172.31.255.255", "192.0.0.0, 192.0.0.255", "192.0.2.0, 192.0.2.255",
        "192.88.99.0, 192.88.99.255", "192.168.0.0, 192.168.255.255", "198.18.0.0, 198.19.255.255",
        "198.51.100.0, 198.51.100.255", "203.0.113.0, 203.0.113.255", "224.0.0.0, 255.255.255.255"
    })
    void aSpecialRangeIsRefusedFromEndToEndAndInsideEveryIpv6Form(String first, String last) {
        assertThat(Stream.of(first, last).flatMap(AddressRulesTest::forms))
                .noneMatch(address -> allows(PUBLIC_ONLY, address));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0.0.0",
                "9.255.255.255",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "126.255.255.255",
                "128.0.0.0",
                "169.253.255.255",
                "169.255.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "192.0.1.0",
                "192.167.255.255",
                "192.169.0.0",
                "198.17.255.255",
                "198.20.0.0",
                "223.255.255.255"
            })
    void theNeighboursOfSpecialRangesArePublicInEveryForm(String neighbour) {
        assertThat(forms(neighbour)).allMatch(address -> allows(PUBLIC_ONLY, address));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "::",
                "::1",
                "::127.0.0.1",
                "::11.0.0.1",
                "::ffff:0:127.0.0.1",
                "64:ff9b:1::b00:1",
                "100::1",
                "2001::1",
                "2001:1ff::1",
                "2001:db8::1",
                "3fff::1",
                "5f00::1",
                "fc00::1",
                "fdff::1",
                "fe80::1",
                "fec0::1",
                "ff02::1"
            })
    void specialIpv6AddressesAreRefused(String address) {
        assertThat(allows(PUBLIC_ONLY, address)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2001:200::1", "2001:db9::1", "2400::1", "2a00::1"})
    void globalIpv6AddressesAreAllowed(String address) {
        assertThat(allows(PUBLIC_ONLY, address)).isTrue();
    }

    @Test
    void anOperatorOpensExactlyTheRangesThatTheyName() {
        AddressRules rules = new AddressRules(List.of("192.168.1.7/24", " 10.0.0.5", "fd12::/16"));

        assertThat(List.of("192.168.1.0", "192.168.1.255", "::ffff:192.168.1.9", "10.0.0.5", "fd12::9", "11.0.0.1"))
                .allMatch(address -> allows(rules, address));
        assertThat(List.of("192.168.2.1", "10.0.0.6", "fd13::1", "127.0.0.1", "64:ff9b::10.0.0.5"))
                .noneMatch(address -> allows(rules, address));
    }

    @Test
    void aRangeThatIsNoneStopsStartUp() {
        assertThatThrownBy(() -> new AddressRules(List.of("intranet")))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining("GENKAN_FETCH_ALLOWED_RANGES");
    }

    @Test
    void ofANameWithSeveralAddressesOnlyTheAllowedAreHandedOn() throws UnknownHostException {
        InetAddress open = address("11.0.0.1");
        var names = new org.apache.hc.client5.http.impl.InMemoryDnsResolver();
        names.add("mixed.test", address("10.0.0.1"), open, address("::1"));
        names.add("inner.test", address("10.0.0.1"), address("::1"));
        var resolver = new CheckingResolver(names, PUBLIC_ONLY);

        assertThat(resolver.resolve("mixed.test", 80)).containsExactly(new InetSocketAddress(open, 80));
        assertThatThrownBy(() -> resolver.resolve("inner.test", 80)).isInstanceOf(CheckingResolver.NotAllowed.class);
    }

    /** Plain, mapped, NAT64 and 6to4. */
    private static Stream<String> forms(String ipv4) {
        String hex = HexFormat.of().formatHex(address(ipv4).getAddress());
        return Stream.of(
                ipv4,
                "::ffff:" + ipv4,
                "64:ff9b::" + ipv4,
                "2002:" + hex.substring(0, 4) + ":" + hex.substring(4) + "::1");
    }

    private static boolean allows(AddressRules rules, String text) {
        return rules.allow(address(text));
    }

    private static InetAddress address(String text) {
        byte[] bytes = new IPAddressString(text).getAddress().getBytes();
        try {
            // InetAddress itself would turn a mapped address into IPv4 before the rules see it.
            return bytes.length == 4 ? InetAddress.getByAddress(bytes) : Inet6Address.getByAddress(null, bytes, -1);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(text, e);
        }
    }
}
