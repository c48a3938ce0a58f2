starlane_part(settings USES formats download trade journey store render)
