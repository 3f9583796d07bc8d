package org.example.host;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;

/** An application that has the starter and no security configuration. It scans nothing. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({HostRoutes.class, LegacyRoutes.class, Offers.class, Events.class, Connections.class})
public class Host {}
