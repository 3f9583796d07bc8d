package dev.genkan.outbound;

import dev.genkan.site.AddressRanges;
import inet.ipaddr.IPAddress;
import inet.ipaddr.ipv4.IPv4Address;
import inet.ipaddr.ipv6.IPv6Address;
import java.net.InetAddress;
import java.util.List;

/** Says which addresses may be connected to. */
final class AddressRules {
    private static final AddressRanges GLOBAL = ranges("0.0.0.0/0", "2000::/3");
    private static final AddressRanges SPECIAL = ranges(
            "0.0.0.0/8", // this host
            "10.0.0.0/8", // private
            "100.64.0.0/10", // carrier-grade NAT, and VPNs
            "127.0.0.0/8", // loopback
            "168.63.129.16", // Azure's host agent, which looks public
            "169.254.0.0/16", // link-local, and cloud metadata
            "172.16.0.0/12", // private
            "192.0.0.0/24", // protocol assignments
            "192.0.2.0/24", // documentation
            "192.88.99.0/24", // 6to4 relays
            "192.168.0.0/16", // private
            "198.18.0.0/15", // benchmarks
            "198.51.100.0/24", // documentation
            "203.0.113.0/24", // documentation
            "224.0.0.0/3", // multicast, reserved and broadcast
            "2001::/23", // protocol assignments, Teredo among them
            "2001:db8::/32", // documentation
            "3fff::/20"); // documentation
    private static final AddressRanges NAT64 = ranges("64:ff9b::/96");

    private final AddressRanges allowed;

    AddressRules(List<String> allowedRanges) {
        allowed = new AddressRanges(allowedRanges, "GENKAN_FETCH_ALLOWED_RANGES");
    }

    boolean allow(InetAddress candidate) {
        byte[] bytes = candidate.getAddress();
        IPAddress address = bytes.length == IPv4Address.BYTE_COUNT ? new IPv4Address(bytes) : unmapped(bytes);
        return allowed.contains(address) || isPublic(address);
    }

    private static IPAddress unmapped(byte[] bytes) {
        IPv6Address address = new IPv6Address(bytes);
        return address.isIPv4Mapped() ? address.getEmbeddedIPv4Address() : address;
    }

    /** An address that a gateway turns into an IPv4 address is as public as that one. */
    private static boolean isPublic(IPAddress address) {
        if (address instanceof IPv6Address six && NAT64.contains(six)) {
            return isPublic(six.getEmbeddedIPv4Address());
        }
        if (address instanceof IPv6Address six && six.is6To4()) {
            return isPublic(six.get6To4IPv4Address());
        }
        return GLOBAL.contains(address) && !SPECIAL.contains(address);
    }

    private static AddressRanges ranges(String... texts) {
        return new AddressRanges(List.of(texts), "A built-in list");
    }
}
