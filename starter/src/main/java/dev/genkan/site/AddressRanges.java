package dev.genkan.site;

import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import inet.ipaddr.HostName;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of IP addresses and CIDR ranges from the settings. */
@Internal
public final class AddressRanges {
    private final List<IPAddress> ranges;

    public AddressRanges(List<String> texts, String setting) {
        ranges = texts.stream().map(text -> range(text, setting)).toList();
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    public boolean contains(IPAddress address) {
        return ranges.stream().anyMatch(range -> range.contains(address));
    }

    /** One address, with or without a port. Never asks DNS; an IPv4 address in IPv6 form comes back as IPv4. */
    public static @Nullable IPAddress parse(String text) {
        IPAddress address = text.isBlank() ? null : new HostName(text.strip()).asAddress();
        if (address == null || address.isMultiple()) {
            return null;
        }
        if (address.isIPv6() && address.toIPv6().isIPv4Mapped()) {
            return address.toIPv6().getEmbeddedIPv4Address();
        }
        return address.isIPv6() ? address.toIPv6().removeZone() : address;
    }

    private static IPAddress range(String text, String setting) {
        IPAddress range = text.isBlank() ? null : new IPAddressString(text.strip()).getAddress();
        if (range == null) {
            throw new Misconfiguration(
                    setting + " holds '" + text + "', which is no address or range.",
                    "List addresses or ranges with commas, such as 127.0.0.1,192.0.2.0/24.");
        }
        return range.toPrefixBlock();
    }
}
