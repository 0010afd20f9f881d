site_name: 朔閏表
